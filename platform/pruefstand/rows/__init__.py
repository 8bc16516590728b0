"""The few statements that run while a whole lecture hall waits.

The ORM takes several times as long to compose them as the database to run them, so each is composed once.
"""

from pruefstand.rows.reading import Blank, Prepared, Row, rows_where
from pruefstand.rows.writing import insert_rows, store_fields

__all__ = ["Blank", "Prepared", "Row", "insert_rows", "rows_where", "store_fields"]
