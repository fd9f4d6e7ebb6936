"""`fitxa users`."""

import json
import sys
from typing import TYPE_CHECKING, Annotated

import typer

from fitxa.cli import common

if TYPE_CHECKING:
    from fitxa.store.accounts import Accounts

users = typer.Typer(help="Accounts, which a server needs on any address but loopback.", no_args_is_help=True)
Name = Annotated[str, typer.Argument(metavar="NAME")]


def register(app: typer.Typer) -> None:
    app.add_typer(users, name="users")


@users.command()
def add(
    name: Name,
    agency: Annotated[
        str, typer.Option(metavar="CODE", help="Their library: it goes in 040 $a and owns their drafts.")
    ],
    admin: Annotated[bool, typer.Option("--admin", help="May change the manuals and the catalogue.")] = False,
) -> None:
    """Make an account. The password is asked for, or read from standard input."""
    common.tell(f"{_accounts().add(name, _password(), agency, admin=admin).name}: added")


@users.command("list")
def list_users(as_json: common.JsonOption = False) -> None:
    """Show each user, their agency and the labels of their tokens."""
    for user, tokens in _accounts().everyone():
        columns = (user.name, user.agency, "administrator" if user.admin else "cataloguer", ", ".join(tokens))
        print(json.dumps(user.model_dump() | {"tokens": tokens}) if as_json else "\t".join(columns).rstrip())


@users.command()
def remove(name: Name) -> None:
    """Delete an account, its sessions and its tokens. Its drafts stay with its library."""
    _accounts().remove(name)
    common.tell(f"{name}: removed")


@users.command()
def password(name: Name) -> None:
    """Set a new password and end the user's sessions."""
    _accounts().set_password(name, _password())
    common.tell(f"{name}: password changed")


@users.command()
def token(
    name: Name,
    label: Annotated[
        str, typer.Option(metavar="TEXT", help="A new token replaces the one with its label.")
    ] = "api",
    revoke: Annotated[bool, typer.Option("--revoke", help="End the token, and make none.")] = False,
) -> None:
    """Print a new API token. It cannot be shown again."""
    if revoke:
        _accounts().revoke_token(name, label)
        common.tell(f"{name}: token {label} revoked")
    else:
        print(_accounts().new_token(name, label))


def _accounts() -> "Accounts":
    from fitxa.settings import load_settings
    from fitxa.store.accounts import Accounts
    from fitxa.store.tables import Database

    return Accounts(Database(load_settings()))


def _password() -> str:
    """Never an argument, which other users of the machine could see."""
    if sys.stdin.isatty():
        return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
    return sys.stdin.readline().rstrip("\r\n")
