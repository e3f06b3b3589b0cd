"""A probability in words that do not promise more than is true."""


def as_percent(probability: float, places: int | None = None) -> str:
    """Never 0 % or 100 %, which a reader takes for "never" and "always".

    Unless `places` is given, there is a decimal place only near either end, where it matters.

    >>> as_percent(0.8413), as_percent(0.9772), as_percent(1.0), as_percent(0.004, places=0)
    ('84 %', '97.7 %', 'over 99.9 %', 'under 1 %')
    """
    if places is None:
        places = 0 if 0.05 < probability < 0.95 else 1
    percent, step = round(100 * probability, 9), 10.0**-places
    if percent > 100 - step:
        return f"over {100 - step:g} %"
    if percent < step:
        return f"under {step:g} %"
    return f"{100 * probability:.{places}f} %"
