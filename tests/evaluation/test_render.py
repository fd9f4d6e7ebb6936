import pytest

from fitxa.evaluation.render import render_surface
from fitxa.intake.items import Upload
from fitxa.intake.scans import read_scan

TEXT = "La línea del horizonte\nIñaki Muñoz\n© 2020 Discos del Norte"


def test_the_seed_decides_the_image():
    first, again, other = (render_surface(TEXT, "spine", seed, photo=False) for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(("surface", "photo"), [("front", True), ("spine", False)])
def test_what_is_rendered_can_be_read_back(surface, photo):
    [page] = read_scan(Upload("image.jpg", render_surface(TEXT, surface, 4, photo=photo)), surface)
    assert " ".join(line.text for line in page.lines).split() == TEXT.split()
