"""Reading prose, in stages: segments, mentions, frames, binding, and the topic."""
