# repo2docker adds these to its own locked Jupyter environment for this Python version.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - jupyterlab=4.4.9
  - openjdk=17.0.17
  - maven=3.9.11
