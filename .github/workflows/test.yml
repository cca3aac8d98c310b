# Runs every check, and then publishes the site that passed them. In the repository's settings, set
# Pages → Source to "GitHub Actions".
name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.ref }}

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian 12, on which the Makefile installs what it needs.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      # The checkout belongs to another user than the container's, and the package tests run git.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: make test
      # For teachers to download. It is added last, so that the offline copy leaves it out.
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site

  deploy:
    needs: test
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
