packages:
  - packages/*
  - samples
  - bench
