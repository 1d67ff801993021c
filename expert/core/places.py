"""The folders in which the product keeps things for a user."""

import os
from pathlib import Path

CACHE_VARIABLE = "EXPERT_CACHE"
HOME_VARIABLE = "EXPERT_HOME"
_NAME = "conveyor-expert"


def cache_folder() -> Path:
    if chosen := os.environ.get(CACHE_VARIABLE):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path(_NAME, appauthor=False)


def home_folder() -> Path:
    """Projects, the key, the letterhead and added knowledge."""
    if chosen := os.environ.get(HOME_VARIABLE):
        return Path(os.path.abspath(os.path.expanduser(chosen)))
    from platformdirs import user_data_path

    return user_data_path(_NAME, appauthor=False)
