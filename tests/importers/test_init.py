import json

from tests.support import SAMPLE, cli


def test_the_starter_library_is_sound_and_bills(tmp_path):
    assert cli("init", tmp_path / "new").status == 0
    tariffs = ("--tariffs", tmp_path / "new" / "tariffs")
    assert cli("check", "--strict", *tariffs).status == 0
    options = ("--on", "2024-04-01", "--volume", "200", "--service", "sales", "--format", "json")
    assert cli("bill", "example", "rate_1", *options, *tariffs).json["total"] == "65.75"  # 22 + 18.25 + 26.50 - 1


def test_every_file_and_the_editor_settings_point_at_a_schema(tmp_path):
    cli("init", tmp_path)
    for path in tmp_path.rglob("*.yaml"):
        schema = path.parent / path.read_text(encoding="utf-8").splitlines()[0].partition("$schema=")[2]
        assert json.loads(schema.read_bytes())["additionalProperties"] is False
    wiring = json.loads((tmp_path / ".vscode" / "settings.json").read_bytes())["yaml.schemas"]
    assert all((tmp_path / schema).is_file() for schema in wiring)
    covered = {path for patterns in wiring.values() for pattern in patterns for path in tmp_path.glob(pattern)}
    assert covered == set(tmp_path.rglob("*.yaml"))


def test_every_file_of_the_sample_has_a_schema(tmp_path):
    cli("init", tmp_path, "--sample")
    wiring = json.loads((tmp_path / ".vscode" / "settings.json").read_bytes())["yaml.schemas"]
    patterns = [pattern.replace("!(method)", "*") for patterns in wiring.values() for pattern in patterns]
    assert {path for pattern in patterns for path in tmp_path.glob(pattern)} == set(tmp_path.rglob("*.yaml"))


def test_the_sample_is_copied_whole(tmp_path):
    def contents(root):
        return {path.relative_to(root): path.read_bytes() for path in root.rglob("*") if path.is_file()}

    cli("init", tmp_path, "--sample")
    assert contents(tmp_path / "tariffs") == contents(SAMPLE)


def test_nothing_of_the_users_is_overwritten(tmp_path):
    (tmp_path / ".gitignore").write_text("mine", encoding="utf-8")
    assert cli("init", tmp_path).status == 0
    assert (tmp_path / ".gitignore").read_text(encoding="utf-8") == "mine"
    again = cli("init", tmp_path, "--sample")
    assert again.status == 1
    assert "already exists" in again.err
