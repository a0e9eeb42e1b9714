# The tariff site. `tariff-pub build` writes its pages; see docs/site.md.
site_name: Gas tariffs
strict: true
use_directory_urls: false # so that it also opens from a file share

theme:
  name: material
  variant: classic # for Zensical: its look that matches Material
  custom_dir: overrides
  font: false
  favicon: assets/icon.svg
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Switch to dark mode}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Switch to light mode}

# A page's menu comes from its own front matter, so that one page can be rebuilt without the others.
nav:
  - index.md

plugins: []

markdown_extensions:
  - attr_list
  - toc: {permalink: true, permalink_title: Link to this section, toc_depth: 3}

validation:
  absolute_links: warn
  anchors: warn
  unrecognized_links: warn

extra_css:
  - assets/css/house.css
  - assets/css/site.css
  - assets/css/tools.css

extra_javascript:
  - assets/js/page.js
  - assets/js/editions.js
  - assets/js/standing.js
  - assets/js/menu.js
  - assets/js/find-words.js
  - assets/js/find-index.js
  - assets/js/find-text.js
  - assets/js/find.js
  - assets/js/search.js
