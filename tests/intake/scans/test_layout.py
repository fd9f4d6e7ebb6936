from hypothesis import given
from hypothesis import strategies as st

from fitxa.intake.scans.layout import Piece, arrange


def piece(text, x, y, size=10):
    return Piece(text, (x, y, x + 0.7 * size * len(text), y + 1.5 * size), (0, 0, 1, 1), size)


def texts(*pieces):
    return [line.text for line in arrange(pieces)]


def test_fragments_of_a_line_are_joined_and_columns_are_not():
    assert texts(
        piece("Cara B", 300, 50),
        piece("Cara A", 0, 50),
        piece("norte", 215, 1, 20),
        piece("Canciones del", 20, 0, 20),
        piece("Marea", 30, 70),
        piece("1.", 0, 70),
        piece("3:20", 200, 70),
        piece("3. Faro", 300, 70),
        piece("2. Niebla", 0, 90),
        piece("Editado en Bilbao por Discos del Norte, sociedad limitada", 0, 110),
    )[:-1] == ["Canciones del norte", "Cara A", "1. Marea 3:20", "2. Niebla", "Cara B", "3. Faro"]


def test_a_large_initial_joins_its_word():
    assert texts(piece("M", 0, 0, 25), piece("area alta", 19, 18)) == ["Marea alta"]


@given(st.lists(st.tuples(st.integers(0, 300), st.integers(0, 300), st.integers(5, 40)), max_size=25))
def test_no_piece_is_lost_or_repeated(places):
    pieces = [piece(f"word{index}", *place) for index, place in enumerate(places)]
    assert sorted(" ".join(texts(*pieces)).split()) == sorted(each.text for each in pieces)
