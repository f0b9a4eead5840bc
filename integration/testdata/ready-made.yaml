version: 1
parameters:
  house/anonymous-header: {}
  house/colours: {}
  house/file-size: {megabytes: 0.1}
  house/largest-size: {mm: 100}
  house/length-unit: {unit: millimetre}
  house/near-origin: {mm: 1}
  house/part-number: {pattern: "^[A-Z]"}
  house/resting-plane: {axis: z}
  house/schema: {allowed: [AP242]}
  house/solids-only: {}
