"""The least cut of every pair of vertices, in one tree."""
