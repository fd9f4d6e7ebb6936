"""A manual's file as plain text, in which a heading that the format marks opens with `#`."""

import io
import re
import zipfile
import zlib
from collections import Counter
from contextlib import closing
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from fitxa import limits
from fitxa.errors import InputError, LimitError
from fitxa.text import decode

_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_HTML = re.compile(r"\s*(?:<\?xml[^>]{0,200}>\s*)?<(?:!doctype html|html|head|body|!--)", re.IGNORECASE)
_UNDERLINED = re.compile(r"^([^\s#|].{0,120})\n(?:={3,}|-{3,})[ \t]*$", re.MULTILINE)
_FORMATS = "give text, Markdown, HTML, DOCX or PDF"


def extract_text(name: str, content: bytes) -> str:
    """The file's text. Its format is told by its content, and by its name where content leaves doubt."""
    if len(content) > limits.FILE_BYTES:
        raise LimitError(name, f"larger than the limit of {limits.FILE_BYTES // limits.MB} MB")
    suffix = name.rpartition(".")[2].lower()
    if content[:1024].lstrip().startswith(b"%PDF-"):
        text = _pdf_text(name, content)
    elif content.startswith(b"PK\x03\x04"):
        text = _docx_text(name, content)
    elif content.startswith((b"\xd0\xcf\x11\xe0", b"{\\rtf")):
        raise InputError(name, f"an old Word or RTF file, or one with a password; {_FORMATS}")
    elif suffix in ("pdf", "docx"):
        raise InputError(name, f"not a {suffix.upper()} file, despite its name")
    else:
        text = decode(content, name)
        if suffix in ("html", "htm", "xhtml") or _HTML.match(text[:1000]):
            text = _html_text(name, text)
        elif suffix in ("md", "markdown"):
            text = _UNDERLINED.sub(r"# \1", text)
    if len(text) > limits.MANUAL_PAGES * 3000:
        raise LimitError(name, f"holds more text than the limit of {limits.MANUAL_PAGES} pages")
    if not any(character.isalpha() for character in text):
        raise InputError(name, "holds no text; a scanned manual needs OCR first")
    return text


def _pdf_text(name: str, content: bytes) -> str:
    import pypdfium2 as pdfium

    from fitxa.concurrency import PDFIUM_LOCK

    with PDFIUM_LOCK:
        try:
            with closing(pdfium.PdfDocument(content)) as document:
                if len(document) > limits.MANUAL_PAGES:
                    raise LimitError(name, f"has more than the limit of {limits.MANUAL_PAGES} pages")
                pages = []
                for number in range(len(document)):
                    with closing(document[number]) as page, closing(page.get_textpage()) as layer:
                        pages.append(layer.get_text_range())
        except pdfium.PdfiumError:
            raise InputError(name, "the PDF is damaged, cut short or locked with a password") from None
    # pdfium marks a hyphen at a line's end with U+FFFE.
    return _without_running_heads([page.replace("\ufffe", "-").splitlines() for page in pages])


def _without_running_heads(pages: list[list[str]]) -> str:
    """The pages joined, without the page numbers and titles that recur at their top or foot."""

    def shape(line: str) -> str:
        return re.sub(r"\d+", "0", line.strip())

    edges = Counter(edge for page in pages for edge in {shape(line) for line in page[:2] + page[-2:]})
    running = {edge for edge, count in edges.items() if count >= max(3, len(pages) * 0.4)}
    return "\n".join(
        line
        for page in pages
        for number, line in enumerate(page)
        if 2 <= number < len(page) - 2 or shape(line) not in running
    )


def _docx_text(name: str, content: bytes) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if "word/document.xml" not in archive.namelist():
                raise InputError(name, f"an archive that is not a DOCX; {_FORMATS}")
            if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
                raise LimitError(name, f"expands past the limit of {limits.UNPACKED_BYTES // limits.MB} MB")
            body, styles, notes = (
                ElementTree.fromstring(archive.read(part)) if part in archive.namelist() else Element("none")
                for part in ("word/document.xml", "word/styles.xml", "word/footnotes.xml")
            )
    except (zipfile.BadZipFile, zlib.error, ParseError, DefusedXmlException, EOFError, OSError, ValueError,
            RuntimeError, LookupError):  # fmt: skip
        raise InputError(name, "the DOCX is damaged or cut short") from None
    # A style's id follows the language of the writer's Word; its name does not.
    names = {style.get(f"{_WORD}styleId", ""): _value(style, "name") for style in styles}
    footnotes = {note.get(f"{_WORD}id"): note for note in notes}
    lines = []
    for paragraph in body.iter(f"{_WORD}p"):
        style = _value(paragraph, f"pPr/{_WORD}pStyle")
        style = (names.get(style) or style).lower()
        if not style.startswith("toc"):
            outlined = _value(paragraph, f"pPr/{_WORD}outlineLvl") not in ("", "9")
            heading = outlined or style.startswith(("heading", "title"))
            lines.append(("# " if heading else "") + _paragraph_text(paragraph))
            for mark in paragraph.iterfind(f"{_WORD}r/{_WORD}footnoteReference"):
                lines += map(_paragraph_text, footnotes.pop(mark.get(f"{_WORD}id"), ()))
    return "\n".join(lines)


def _value(element: Element, path: str) -> str:
    child = element.find(_WORD + path)
    return "" if child is None else child.get(f"{_WORD}val", "")


def _paragraph_text(paragraph: Element) -> str:
    marks = {f"{_WORD}tab": "\t", f"{_WORD}br": "\n", f"{_WORD}noBreakHyphen": "-"}
    pieces, pending = [], list(reversed(paragraph))
    while pending:
        node = pending.pop()
        pieces.append(node.text or "" if node.tag == f"{_WORD}t" else marks.get(node.tag, ""))
        # A text box's paragraphs are read in their own turn.
        if node.tag not in (f"{_WORD}p", f"{_WORD}pPr"):
            pending += reversed(node)
    return "".join(pieces)


class _Page(HTMLParser):
    _HIDDEN = frozenset(("script", "style", "title", "nav", "template", "noscript"))
    _HEADINGS = frozenset(f"h{level}" for level in range(1, 7))
    _BLOCKS = _HEADINGS | {"p", "div", "br", "li", "tr", "dt", "dd", "pre", "section", "blockquote", "table"}

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._open: Counter[str] = Counter()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._open[tag] += 1
        if tag in self._BLOCKS:
            self.pieces.append("\n# " if tag in self._HEADINGS else "\n")

    def handle_endtag(self, tag: str) -> None:
        self._open[tag] = max(0, self._open[tag] - 1)
        self.pieces.append("\n" if tag in self._BLOCKS else "\t" if tag in ("td", "th") else "")

    def handle_data(self, data: str) -> None:
        if not any(self._open[tag] for tag in self._HIDDEN):
            self.pieces.append(data if self._open["pre"] else re.sub(r"\s+", " ", data))


def _html_text(name: str, markup: str) -> str:
    page = _Page()
    try:
        # What follows the last ">" holds no tag, and the parser would scan it again at every "<".
        tagged, mark, rest = markup.rpartition(">")
        page.feed(tagged + mark + rest.replace("<", "&lt;"))
        page.close()
    except AssertionError:
        raise InputError(name, "the HTML cannot be parsed") from None
    return "".join(page.pieces)
