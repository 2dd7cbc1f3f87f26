- file: bf/echo.bf
  runs: {"1": ["1", "01"]}
