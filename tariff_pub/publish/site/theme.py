"""The styles and scripts that pages load."""

from importlib.resources import files
from pathlib import Path

from tariff_pub.bundled import bundled
from tariff_pub.publish.site.outline import SiteOutline, Sources
from tariff_pub.publish.site.pages import logo_path
from tariff_pub.writers.web.html_page import BLOCK_CSS


def theme_assets() -> dict[str, Path]:
    """The theme's style sheets and scripts.

    Material's and ours, by path from the site's root. Material's own search is not used, and is left out.
    """
    material, ours = Path(str(files("material"))) / "templates", bundled("site") / "overrides"
    wanted = ((material, "stylesheets/*.css"), (material, "javascripts/*.js"), (ours, "**/*.*"))
    return {
        path.relative_to(root).as_posix(): path
        for root, pattern in wanted
        for path in sorted(root.glob(f"assets/{pattern}"))
    }


def project_files() -> dict[str, Path]:
    """All of the MkDocs project but its pages."""
    root = bundled("site")
    return {path.relative_to(root).as_posix(): path for path in sorted(root.rglob("[!.]*.*"))}


def house_style(site: SiteOutline) -> Sources:
    """The style sheet with the utility's colours, and its logo if it has one."""
    style = site.workspace.templates.style
    colours = {
        "colour": style.colour,
        "tint": style.tint,
        "inserted": style.inserted_colour,
        "deleted": style.deleted_colour,
    }
    css = f":root{{{';'.join(f'--house-{name}:{value}' for name, value in colours.items())}}}{BLOCK_CSS}"
    sources: Sources = {"assets/css/house.css": css.encode}
    if logo := style.logo:
        sources[logo_path(logo)] = lambda: logo
    return sources
