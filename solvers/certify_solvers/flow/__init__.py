"""Maximum and shortest flows. Start at `network`, then `augmenting_paths` and `menger`."""
