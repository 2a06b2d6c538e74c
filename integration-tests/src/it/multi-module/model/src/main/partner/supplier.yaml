type: object
required: [country]
properties:
  country: {enum: [no, se]}
