# Publishes the site and the PDF on GitHub Pages. docs/hosting.md says how to turn it on.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

env:
  EDITION: ""  # "--no-solutions" leaves them out of both

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install XeLaTeX
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends texlive-xetex texlive-fonts-recommended fonts-lmodern fonts-freefont-otf fonts-noto-cjk
      - name: Install the book's packages
        run: make setup
      - name: Build the site
        run: .venv/bin/rcbook build --out _build/pages ${EDITION:+"$EDITION"}
      - name: Build the PDF
        run: .venv/bin/rcbook pdf --out _build/pages/rcbook.pdf ${EDITION:+"$EDITION"}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _build/pages

  deploy:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
