"""The commands and their options. What each does is in `actions` or `batch`."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any

import click

Command = Callable[..., Any]
_MOST_JOBS = 256


def _text(argument: str) -> str:
    """In an ASCII locale, Python hands over λ as the bytes that were typed."""
    return argument if argument.isprintable() else os.fsencode(argument).decode("utf-8", "replace")


def _setting(argument: str) -> tuple[str, str]:
    name, _, value = _text(argument).partition("=")
    if not name.strip() or not value.strip():
        raise click.BadParameter(f"write {argument!r} as NAME=VALUE, such as lambda=0.1")
    return name.strip(), value.strip()


def _settings(command: Command) -> Command:
    command = click.option(
        "--set",
        "settings",
        multiple=True,
        type=_setting,
        metavar="NAME=VALUE",
        help="An expression, a law, a family's [1/10, 1/5], or a sweep: 0,1,5 or 0:10:0.5. Repeats.",
    )(command)
    return click.option(
        "--case", "cases", multiple=True, type=_text, metavar="NAME", help="A case of the model. Repeats, in order."
    )(command)


def _workers(command: Command) -> Command:
    command = click.option("--scheduler", metavar="ADDRESS", help="Work on this Dask cluster.")(command)
    return click.option(
        "--jobs", "-j", type=click.IntRange(1, _MOST_JOBS), default=1, metavar="N", help="Work in N processes."
    )(command)


def _format(*forms: str) -> Callable[[Command], Command]:
    return click.option("--format", "form", type=click.Choice(forms), default=forms[0], show_default=True)


_model = click.argument("path", metavar="MODEL")
_models = click.argument("paths", metavar="MODEL...", nargs=-1, required=True)
_quantities = click.argument("quantities", metavar="QUANTITY...", nargs=-1, required=True, type=_text)
_table_format = _format("table", "csv", "json", "latex")


class _InOrder(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(cls=_InOrder, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="reliasym")
def reliasym() -> None:
    """Closed forms, LaTeX, fast functions and verdicts for reliability models.

    \b
    To start:
      reliasym example goel > goel.toml
      reliasym derive goel.toml

    A MODEL is a TOML file. A QUANTITY is a formula over its states and measures and the built-ins, such as mttf,
    "availability(inf)", "reliability(t)" or "P_0^*(s)".
    """


@reliasym.command(short_help="Write the derivation, a Python module, the audit and figures.")
@_models
@click.option("-o", "--output", default="generated", show_default=True, metavar="DIR", help="Where to write.")
@_settings
@_workers
def derive(**options: Any) -> int:
    """For each model NAME.toml, DIR/NAME/ gets derivation.tex, NAME.py, audit.md and the figures."""
    from reliasym.cli import batch

    is_default = click.get_current_context().get_parameter_source("jobs") is click.core.ParameterSource.DEFAULT
    if is_default and len(options["paths"]) == 1 and options["scheduler"] is None:
        options["jobs"] = min(2, os.cpu_count() or 1)
    return batch.derive(**options)


@reliasym.command()
@_model
@click.argument("quantity", type=_text)
@_format("text", "latex", "sympy")
@_settings
def show(**options: Any) -> int:
    """Print the closed form of a quantity.

    One that is too long for a single formula comes in named steps.
    """
    from reliasym.cli import actions

    return actions.show(**options)


@reliasym.command("eval")
@_model
@_quantities
@click.option("--digits", type=int, metavar="N", help="Significant digits.  [default: 15, or as many as can be had]")
@_table_format
@_settings
@_workers
def evaluate(**options: Any) -> int:
    """Print numbers, at one point or over a sweep.

    \b
    reliasym eval standby.toml mttf "reliability(t)" --case example --set t=0:10:1
    """
    from reliasym.cli import actions

    return actions.evaluate(**options)


@reliasym.command()
@_models
@_format("text", "json", "markdown", "latex")
@click.option("--understood", is_flag=True, help="Also show how each equation and claim was read (text only).")
@_settings
@_workers
def verify(**options: Any) -> int:
    """Check a paper's formulas and tables against its model.

    The exit status is 0 if every claim has the verdict in its `expect`, or with none is verified or a definition;
    2 if a claim cannot be read; and 1 otherwise.
    """
    from reliasym.cli import batch

    return batch.verify(**options)


@reliasym.command()
@_model
@click.option("--to", "target", type=click.Choice(["python", "c", "octave", "prism"]), required=True)
@click.option("-o", "--output", metavar="FILE", help="Where to write.  [default: standard output]")
@_settings
def export(**options: Any) -> int:
    """Write the measures as functions, or the model for PRISM."""
    from reliasym.cli import actions

    return actions.export(**options)


@reliasym.command()
@_model
@_quantities
@click.option("-o", "--output", required=True, metavar="FILE", help="A .png, .pdf or .svg file.")
@_settings
@_workers
def plot(**options: Any) -> int:
    """Draw quantities against time or a parameter.

    The axis is t, or else the first swept number; the other sweeps make curves. If t has no value, it runs until the
    curves have settled.
    """
    from reliasym.cli import actions

    return actions.plot(**options)


@reliasym.command()
@_model
@_quantities
@click.option("--runs", type=int, default=100_000, show_default=True, metavar="N", help="Independent histories.")
@click.option(
    "--seed", type=int, default=0, show_default=True, metavar="N", help="The same seed gives the same result."
)
@click.option("--confidence", type=float, default=0.95, show_default=True, metavar="P", help="Of the intervals.")
@click.option("--events", type=int, metavar="N", help="Give up after this many events for one quantity.")
@_table_format
@_settings
@_workers
def simulate(**options: Any) -> int:
    """Estimate by Monte Carlo, with confidence intervals."""
    from reliasym.cli import actions

    return actions.simulate(**options)


@reliasym.command()
@click.argument("name", required=False)
def example(**options: Any) -> int:
    """List the bundled models, or print one."""
    from reliasym.cli import actions

    return actions.example(**options)
