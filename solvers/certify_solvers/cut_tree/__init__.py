"""The least cuts of all pairs of vertices, as a tree."""
