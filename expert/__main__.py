"""`python -m expert` is the `expert` command."""

from importlib import import_module

if __name__ == "__main__":
    import_module("expert.cli.main").main()
