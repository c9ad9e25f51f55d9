"""Readings of a 4–20 mA input."""

from reference.methods.conditions import CURRENT_POINTS
from reference.model import Row

OFFSETS = (0.0012, -0.0021, 0.0004, 0.0017, -0.0009)


def five_points(*channels: str) -> list[Row]:
    return [
        {"channel": channel, "I_ref": current, "I_meas": round(current + offset * gain, 4)}
        for gain, channel in enumerate(channels, 1)
        for current, offset in zip(sorted(CURRENT_POINTS), OFFSETS, strict=True)
    ]
