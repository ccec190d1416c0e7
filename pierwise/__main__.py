"""Starts the command line."""

import atexit
import gc


def main() -> None:
    # Loading and checking make many small objects and little garbage, so the collector mostly costs time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from pierwise import cli

    cli.main()


if __name__ == "__main__":
    main()
