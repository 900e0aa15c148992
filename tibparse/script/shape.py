import re

_SHAPE = re.compile("(?:[གདབམའ]?[ཀ-ཨ][ྐ-ྷ]{0,3}[ིེོུ]?)(?:[གངབམ]ས|[གངདནབམའརལས]|འ[ིོུངམ])?")


def is_well_formed(syllable: str) -> bool:
    return bool(_SHAPE.fullmatch(syllable))
