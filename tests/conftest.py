import pytest

from floorspec.runner import kinds

pytest.register_assert_rewrite("support")


@pytest.fixture
def project(tmp_path, monkeypatch):
    """An empty current folder, and a function that writes a file in it."""
    monkeypatch.chdir(tmp_path)

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return name

    return write


@pytest.fixture
def install(monkeypatch):
    """A function that makes a plug-in the only floor system."""

    def installed(system):
        monkeypatch.setattr(kinds.InstalledKinds, "names", lambda self, family: [system.type])
        monkeypatch.setattr(kinds.InstalledKinds, "load", lambda self, family, name: system)

    return installed
