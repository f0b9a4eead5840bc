version: 1
parameters:
  house/length-unit: {unit: millimetre}
  house/largest-size: {mm: 100}
  house/near-origin: {mm: 5}
  house/resting-plane: {axis: z}
  house/colours: {}
  house/solids-only: {}
  house/file-size: {megabytes: 2}
  house/anonymous-header: {}
  house/unique-part-number: {}
