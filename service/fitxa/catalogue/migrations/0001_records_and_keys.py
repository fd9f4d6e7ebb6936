"""The catalogue's records and the keys that find them."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    ordered = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")
    op.create_table(
        "catalogue_records",
        sa.Column(
            "id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), primary_key=True, autoincrement=False
        ),
        sa.Column("content", sa.LargeBinary(), nullable=False),
    )
    op.create_table(
        "catalogue_keys",
        sa.Column("key", ordered, primary_key=True),
        sa.Column("value", ordered, primary_key=True),
        sa.Column("record_id", sa.BigInteger(), primary_key=True),
        sqlite_with_rowid=False,
    )
