"""Reads an image that a book or the house style names."""

from functools import lru_cache
from io import BytesIO
from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import inside, read_bytes
from tariff_pub.intake.limits import MB

IMAGE_BYTES = 20 * MB
IMAGE_PIXELS = 40_000_000
_ORIENTATION = 0x0112


def read_image(folder: Path, name: str) -> bytes:
    """The bytes of a whole, upright PNG or JPEG that lies within `folder`."""
    path = inside(folder, name)
    return _checked(read_bytes(path, IMAGE_BYTES), str(path))


@lru_cache(maxsize=16)
def _checked(data: bytes, file: str) -> bytes:
    from PIL import Image, ImageOps

    too_large = TariffError(f"the image has over {IMAGE_PIXELS:,} pixels. Save a smaller one.", Source(file))
    try:
        with Image.open(BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > IMAGE_PIXELS:
                raise too_large
            image.load()
            if image.getexif().get(_ORIENTATION, 1) == 1:
                return data
            upright = BytesIO()  # a photograph taken sideways: PDF and Word would ignore the camera's note of that
            ImageOps.exif_transpose(image).convert("RGB").save(upright, "JPEG", quality=92)
            return upright.getvalue()
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise TariffError("this is not a whole PNG or JPEG image. Save it again as one.", Source(file)) from None
