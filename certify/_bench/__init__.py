"""``certify bench``: our times beside other libraries', as ratios measured in one run.

The jobs themselves lie in the problems' folders. `races` says what one holds.
"""
