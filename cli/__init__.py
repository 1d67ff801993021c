"""Commands and terminal output. Nothing here decides anything."""

import gc

# A command makes many small objects and hardly a cycle, so collecting often is time lost.
# That is set here, since its imports are a third of its time.
gc.set_threshold(200_000)
