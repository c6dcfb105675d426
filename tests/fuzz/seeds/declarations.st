VAR_GLOBAL RETAIN
  Speed AT %MD100.64 : REAL := 1.5; (* rpm *)
  Run AT %MX100.3 : BOOL; // motor
  Name AT %MB100.100 : STRING[16];
  Zones AT %MW100.200 : ARRAY[1..4] OF INT;
END_VAR
