"""`python -m reliasym`."""

from reliasym.cli.main import main

if __name__ == "__main__":
    main()
