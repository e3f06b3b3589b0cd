"""`python -m uncertainty_kit` is the `uncertainty-kit` command."""

from .cli import main

if __name__ == "__main__":
    main()
