packages:
  - packages/*
  - samples
  - bench
  - api
