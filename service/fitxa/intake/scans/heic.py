"""HEIC on standard input to PNG on standard output: `heic.py MOST_PIXELS SIDE`.

It runs as a process of its own, because the decoder can crash on a damaged file.
"""

import io
import sys

TOO_LARGE = 3  # exit status


def _convert(most_pixels: int, side: int) -> int:
    import pi_heif
    from PIL import Image

    pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
    Image.MAX_IMAGE_PIXELS = None
    image = Image.open(io.BytesIO(sys.stdin.buffer.read()), formats=["HEIF"])
    if image.width * image.height > most_pixels:
        return TOO_LARGE
    image.thumbnail((side, side), Image.Resampling.HAMMING)
    # The decoder has already turned the picture, so its EXIF stays behind.
    image.save(sys.stdout.buffer, "PNG", compress_level=0, exif=b"", icc_profile=None)
    return 0


if __name__ == "__main__":
    sys.exit(_convert(*map(int, sys.argv[1:])))
