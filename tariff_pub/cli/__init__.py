"""The tariff-pub command."""


def main() -> None:
    from tariff_pub.cli.app import run

    raise SystemExit(run())
