"""The `uncertainty-kit` command. Each subcommand imports what it needs, so that the others start quickly."""

import json
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from .display.terminal import spell_missing_signs
from .errors import Option, UncertaintyError

app = typer.Typer(
    help="A hands-on course on measurement uncertainty.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
Assignment = Annotated[str, typer.Argument(help="The assignment, such as ps3-first-budget.")]
Source = Annotated[Path, typer.Option(help="The folder that holds the assignments and their keys.")]
Ids = Annotated[int, typer.Option(min=1, max=100_000, help="How many student ids to try.")]
Pyodide = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Take Pyodide from this folder, and not from its own downloads.")
]


@app.command()
def lab(
    context: typer.Context,
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Your working folder.")] = Path("my-work"),
    update: Annotated[
        bool, typer.Option("--update", help="Take the newer chapters and assignments. Your old copies are kept.")
    ] = False,
) -> None:
    """Copy the course to a working folder, and open it in JupyterLab. Options after -- go to JupyterLab."""
    from .launcher import FIRST_CHAPTER, open_lab
    from .workspace import copy_course, material_root, newer_files, take_newer

    root = material_root()
    try:
        added = copy_course(root, folder).added
        typer.echo(f"Your copy of the course is in {folder.resolve()} ({len(added)} new files).")
        if update and newer_files(root, folder):
            typer.echo(f"You now have the newest course. Your old copies are in {take_newer(root, folder).resolve()}.")
    except OSError as error:
        if not (folder / FIRST_CHAPTER).is_file():
            raise
        typer.echo(f"New files could not be written to {folder.resolve()} ({error.strerror}). It opens as it is.")
    if newer := newer_files(root, folder):
        others = f", and of {len(newer) - 1} more" * (len(newer) > 1)
        typer.echo(f"A newer version of {newer[0]} exists{others}. The home page has a button to update your copy.")
    typer.echo("Opening JupyterLab. Leave this window open while you work; File > Shut Down stops it.")
    raise typer.Exit(open_lab(folder, context.obj or []))


def _lessons_folder() -> Path:
    from .workspace import material_root

    return material_root() / "course" / "lessons"


class _ListsLessons(TyperCommand):
    """`present` alone lists the lessons. Its argument stays a required one, as tests/released/ has it."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not args:
            from .launcher import list_lessons

            typer.echo(list_lessons(_lessons_folder()))
            raise typer.Exit
        return super().parse_args(ctx, args)


@app.command(cls=_ListsLessons)
def present(
    context: typer.Context,
    lesson: Annotated[
        list[str],
        typer.Argument(help="A chapter's number, a plan, \"class\" for the room's readings, or a notebook."),
    ],
) -> None:
    """Show lessons on the projector, as one deck. With no lesson, list them. Options after -- go to Voilà."""
    from .launcher import find_lesson, host_of, open_lessons

    paths = [find_lesson(typed, _lessons_folder()) for typed in lesson]
    host = host_of(paths, _lessons_folder())
    names = ", ".join(path.stem for path in paths)
    typer.echo(f"Opening {names}. Make the browser full screen, and press Page Down. Ctrl+C here stops it.")
    open_lessons(paths, host, context.obj or [])


@app.command()
def budget(
    file: Annotated[Path, typer.Argument(help="A budget, as CSV, TSV or XLSX.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, for another program.")] = False,
    columns: Annotated[
        list[str] | None, typer.Option(metavar="ROLE=HEADING", help="What a column holds. Repeat it for each.")
    ] = None,
    decimal: Annotated[
        str | None, typer.Option(help='The decimal mark, "." or ",", if the file does not make it clear.')
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The workbook's sheet, if several hold budgets.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The file's encoding, such as cp932, if it is misread.")] = None,
) -> None:
    """Work out a budget afresh, and list where the sheet's own figures disagree."""
    from .files.budgets.command import report_on

    typer.echo(report_on(file, columns or [], decimal, sheet, encoding, as_json))


@app.command()
def grade(
    name: Assignment,
    path: Annotated[Path, typer.Argument(help="A zip from Moodle, Canvas or Blackboard, a folder, or one notebook.")],
    out: Annotated[Path, typer.Option(help="The folder for marks and feedback. Use the same one for each run.")],
    roster: Annotated[Path | None, typer.Option(help="The LMS's class list, which comes back as upload.csv.")] = None,
    column: Annotated[str, typer.Option(help="Part of the title of the roster's column for the marks.")] = "",
    encoding: Annotated[str, typer.Option(help="The roster's encoding, such as cp932, if it is misread.")] = "",
    due: Annotated[str, typer.Option(help='Flag work that came after this, such as "2027-01-15 17:00".')] = "",
    source: Source = Path("solutions"),
    seconds: Annotated[int, typer.Option(min=4, max=86_400, help="The time limit for each notebook.")] = 120,
    megabytes: Annotated[int, typer.Option(min=500, max=10**6, help="The memory limit for each notebook.")] = 2000,
    jobs: Annotated[
        int | None, typer.Option(min=1, max=256, help="Notebooks at a time.  [default: one a core]")
    ] = None,
    edition: Annotated[str, typer.Option(help="The edition that the class sat. Work on any other is held.")] = "",
    no_run: Annotated[
        bool | None,
        typer.Option(
            "--no-run/--run",
            help="Run none of the students' code, and leave pending the answers that need it. "
            "The folder remembers --no-run until you give --run.",
        ),
    ] = None,
) -> None:
    """Mark an assignment. Run it again for late work, a mended key, overrides, or marks for written answers."""
    # jsonschema would spend seconds on importing this, for a check that no notebook needs.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    from rich.progress import track

    from .classroom import grading
    from .classroom.results.summary import summary
    from .classroom.running.runner import Limits

    options = grading.Options(
        roster,
        column,
        due,
        Limits(seconds, megabytes),
        jobs,
        encoding=encoding,
        edition=edition,
        no_run=no_run,
        warn=lambda warning: typer.echo(f"WARNING: {warning}\n"),
        progress=lambda records, count: track(records, "Marking", count, transient=True),
    )
    try:
        typer.echo(summary(grading.grade(name, path, out, source, options), out))
    except KeyboardInterrupt:
        typer.echo("Stopped. Nothing is lost: run the same command to go on.", err=True)
        raise typer.Exit(130) from None
    except PermissionError as error:
        raise UncertaintyError(f"{error}. If that file is open in a spreadsheet, close it and run again.") from None


@app.command()
def rehearse(
    name: Assignment = "ps3-first-budget",
    out: Annotated[Path, typer.Option(help="A new folder for the class's files.")] = Path("rehearsal"),
    students: Annotated[int, typer.Option(min=1, max=1000, help="The size of the class.")] = 200,
    source: Source = Path("solutions"),
) -> None:
    """Make up a class, with its work and its roster as Moodle gives them, to try grade on."""
    from .authoring.rehearsal import DUE, rehearse

    download, roster = rehearse(name, source, out, students)
    options = f'--roster "{roster}" --out "{out / "marked"}" --due "{DUE}" --no-run'
    options += f' --source "{source}"' if source != Path("solutions") else ""
    typer.echo(f"Wrote {download} and {roster}. Nobody in them is real. To mark them, run:")
    typer.echo(f'uncertainty-kit grade {name} "{download}" {options}')


@app.command()
def new(
    name: Annotated[str, typer.Argument(help="The new assignment, such as week3-balance.")],
    source: Annotated[Path, typer.Option(help="A private folder for your assignments and their keys.")],
    original: Annotated[
        str, typer.Option("--from", help="Start from a copy of one of the course's, such as ps3-first-budget.")
    ] = "",
) -> None:
    """Start an assignment of your own, from a small one that already works."""
    from .authoring.new import new

    for path in new(name, source, original):
        typer.echo(f"Wrote {path}")
    typer.echo(f'Edit the story and the key, then run: uncertainty-kit check {name} --source "{source}"')


@app.command()
def check(
    name: Assignment,
    source: Source = Path("solutions"),
    ids: Ids = 1000,
    thorough: Annotated[bool, typer.Option("--thorough", help="Follow every slip to the end for every id.")] = False,
    edition: Annotated[str, typer.Option(help="Try this edition's numbers.")] = "",
) -> None:
    """Try an assignment on many ids, with right work and with each slip. Fails if its marking is unfair."""
    from .authoring.check import check
    from .authoring.source import find_text
    from .marking.editions import read_edition

    text = find_text(name, source)
    if ids > 200:
        typer.echo(f"Trying {ids} ids, which may take some minutes. While you draft, give --ids 20.", err=True)
    report = check(text, ids, thorough, edition and read_edition(edition))
    typer.echo("\n".join(report.lines()))
    if not report.passes:
        raise typer.Exit(1)


@app.command()
def release(
    name: Assignment,
    source: Source = Path("solutions"),
    out: Annotated[
        Path | None, typer.Option(help="Where hand-outs go.  [default: exercises or editions/EDITION, beside SOURCE]")
    ] = None,
    edition: Annotated[str, typer.Option(help="A label, such as resit-2027, that gives everyone fresh numbers.")] = "",
    page: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also build its form as a web page, with no key, in this folder.")
    ] = None,
    pyodide: Pyodide = None,
    ids: Ids = 1000,
) -> None:
    """Check an assignment, then build its worked notebook, and the hand-out that holds no key."""
    from .authoring.notebooks import release
    from .authoring.source import find_text
    from .marking.editions import read_edition

    edition = edition and read_edition(edition)
    check(name, source, ids, edition=edition)
    out = out or source.resolve().parent / (f"editions/{edition}" if edition else "exercises")
    worked, *handout = release(find_text(name, source), out, edition)
    typer.echo(f"Keep this, with key.py, for marking: {worked}")
    for path in handout:
        typer.echo(f"Give students this: {path}")
    if page:
        from .authoring.site.building import build_assignment_page
        from .workspace import material_root

        notebook = out / worked.stem / worked.name
        built = build_assignment_page(material_root(), notebook, worked.parent, page, pyodide)
        typer.echo(f"Or put this folder, whole, on a web server: {built.parent}")
    if edition:
        typer.echo(f"When you mark it, give grade --edition {edition}, and a new folder for --out.")


@app.command()
def build(
    only: Annotated[str, typer.Argument(help="Build only the names that start with this, such as 09.")] = "",
) -> None:
    """For the course's authors: rebuild its notebooks and hand-outs from their text, in the repository's root."""
    from .authoring.notebooks import build

    for path in build(Path.cwd(), only):
        typer.echo(f"Built {path.relative_to(Path.cwd())}")


@app.command()
def site(
    out: Annotated[Path, typer.Option(help="The folder for the website.")] = Path("_site"),
    pyodide: Pyodide = None,
    with_keys: Annotated[
        bool, typer.Option("--with-keys", help="Publish the keys in solutions/, to mark those assignments on the spot.")
    ] = False,
    serve: Annotated[bool, typer.Option("--serve", help="Then serve it on this computer, until Ctrl+C.")] = False,
) -> None:
    """Build the course and its manual as a website, in the repository's root."""
    from .authoring.site.building import build_site
    from .authoring.site.serving import server_for

    built = build_site(Path.cwd(), out, pyodide, with_keys)
    if built.why_still:
        typer.echo(f"{built.why_still}\nSo this is a still site: nothing moves, and no answer is checked.")
        typer.echo("For the live site, connect to the internet, or give --pyodide a folder that holds Pyodide.")
    if built.marked:
        typer.echo(f"Anyone who can open this site can read the keys of {', '.join(built.marked)}.")
    if serve:
        with server_for(built.front_page.parent) as server, suppress(KeyboardInterrupt):
            typer.echo(f"Open http://127.0.0.1:{server.server_port}/ in your browser. Ctrl+C here stops it.")
            server.serve_forever()
    elif built.why_still:
        typer.echo(f"Open {built.front_page}")
    else:
        typer.echo(f"Put {built.front_page.parent} on a web server. To try it on this computer, add --serve.")


@app.command()
def validation(
    out: Annotated[Path | None, typer.Option(help="Write the page here, not to the screen.")] = None,
    nist: Annotated[Path | None, typer.Option(help="A folder with NIST's reference data, such as Norris.dat.")] = None,
) -> None:
    """Run the published examples, and set their figures beside ours. Fails if any is out of tolerance."""
    from .authoring.validation.cases import run_all
    from .authoring.validation.page import as_markdown

    groups = run_all(nist)
    page = as_markdown(groups)
    if out:
        out.write_text(page, encoding="utf-8", newline="\n")
    else:
        typer.echo(page.encode("utf-8"), nl=False)
    checks = [check for cases in groups.values() for case in cases for check in case.checks]
    failed = sum(not check.passes for check in checks)
    typer.echo(f"{len(checks) - failed} of {len(checks)} figures agree with their reference values.", err=True)
    raise typer.Exit(1 if failed else 0)


def _as_flags(option: Option) -> str:
    """
    >>> _as_flags({"columns": {"source": "A", "value": 2}}), _as_flags({"decimal": ","})
    ('--columns source="A" --columns value=2', '--decimal ","')
    """
    ((name, value),) = option.items()
    parts = {f"{role}=": one for role, one in value.items()} if isinstance(value, dict) else {"": value}
    return " ".join(f"--{name} {role}{json.dumps(one, ensure_ascii=False)}" for role, one in parts.items())


def main() -> None:
    spell_missing_signs(sys.stdout)
    words = sys.argv[1:]
    passed_on: list[str] = []
    if words[:1] in (["lab"], ["present"]) and "--" in words:  # split here, or the first option would be taken for DIR
        words, passed_on = words[: words.index("--")], words[words.index("--") + 1 :]
    try:
        app(words, prog_name="uncertainty-kit", obj=passed_on)
    except (UncertaintyError, OSError) as error:
        message = error.worded(_as_flags) if isinstance(error, UncertaintyError) else str(error)
        sys.exit("Error: " + "".join(one for one in message if one.isprintable() or one == "\n"))  # it may quote a file
