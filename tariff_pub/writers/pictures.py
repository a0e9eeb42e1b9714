"""The size and kind of an image."""

from functools import lru_cache
from io import BytesIO
from typing import NamedTuple

_POINTS_PER_PIXEL = 0.75
_KINDS = {"PNG": "png", "JPEG": "jpeg", "MPO": "jpeg"}  # MPO is Pillow's name for a camera's JPEG with several frames


class Picture(NamedTuple):
    """An image's media subtype, and its size in pixels."""

    kind: str
    width: int
    height: int

    def fitted(self, width: float, height: float) -> tuple[float, float]:
        """Its size in points: as on a screen, or smaller to fit the box."""
        scale = min(_POINTS_PER_PIXEL, width / self.width, height / self.height)
        return self.width * scale, self.height * scale


@lru_cache(maxsize=32)
def picture(data: bytes) -> Picture:
    """Reads the header of a PNG or JPEG."""
    from PIL import Image

    with Image.open(BytesIO(data), formats=("PNG", "JPEG")) as image:
        return Picture(_KINDS[str(image.format)], *image.size)
