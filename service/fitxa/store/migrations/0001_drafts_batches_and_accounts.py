"""Accounts, batches, and drafts with their history and images."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _required(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names]


def _part_of(name: str, owner: str, *, key: bool = True) -> sa.Column[str]:
    return sa.Column(name, sa.Text, sa.ForeignKey(owner, ondelete="CASCADE"), primary_key=key, nullable=False)


def upgrade() -> None:
    op.create_table(
        "users",
        sa.Column("name", sa.Text, primary_key=True),
        *_required(sa.Text, "agency", "password_hash"),
        *_required(sa.Boolean, "admin"),
    )
    op.create_table(
        "credentials",
        sa.Column("digest", sa.Text, primary_key=True),
        _part_of("user_name", "users.name", key=False),
        sa.Column("label", sa.Text),
        sa.Column("expires_at", sa.Double),
    )
    op.create_table("login_attempts", *_required(sa.Text, "key"), *_required(sa.Double, "at"))
    op.create_index("login_attempts_by_key", "login_attempts", ["key", "at"])

    op.create_table(
        "batches",
        sa.Column("id", sa.Text, primary_key=True),
        *_required(sa.Text, "agency", "name", "options", "state", "created_by"),
        *_required(sa.Integer, "attempts"),
        *_required(sa.Double, "created_at"),
        sa.Column("total", sa.Integer),
        sa.Column("error", sa.Text),
    )
    op.create_index("batches_by_state", "batches", ["state"])
    op.create_table(
        "batch_files",
        _part_of("batch_id", "batches.id"),
        sa.Column("number", sa.Integer, primary_key=True),
        *_required(sa.Text, "name"),
        *_required(sa.LargeBinary, "content"),
    )
    op.create_table(
        "batch_items",
        _part_of("batch_id", "batches.id"),
        sa.Column("position", sa.Integer, primary_key=True),
        *_required(sa.Text, "source", "state"),
        *_required(sa.Integer, "attempts"),
        sa.Column("error", sa.Text),
        sa.Column("content", sa.LargeBinary),
    )
    op.create_index("batch_items_by_state", "batch_items", ["batch_id", "state"])

    op.create_table(
        "drafts",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("batch_id", sa.Text, sa.ForeignKey("batches.id", ondelete="SET NULL")),
        sa.Column("position", sa.Integer),
        sa.Column("material", sa.Text),
        *_required(sa.Integer, "version", "errors", "warnings", "doubts", "images"),
        *_required(sa.Double, "created_at", "updated_at"),
        *_required(sa.Text, "agency", "state", "source", "title", "search", "updated_by", "content"),
    )
    op.create_index("drafts_by_agency", "drafts", ["agency", "updated_at"])
    op.create_index("drafts_by_time", "drafts", ["updated_at"])
    op.create_index("drafts_by_batch", "drafts", ["batch_id", "position"], unique=True)
    op.create_table(
        "draft_versions",
        _part_of("draft_id", "drafts.id"),
        sa.Column("version", sa.Integer, primary_key=True),
        *_required(sa.Double, "at"),
        *_required(sa.Text, "action", "user_name", "record"),
    )
    op.create_table(
        "draft_images",
        _part_of("draft_id", "drafts.id"),
        sa.Column("number", sa.Integer, primary_key=True),
        *_required(sa.LargeBinary, "content"),
    )
