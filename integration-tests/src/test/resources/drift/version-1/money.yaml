type: object
required: [cents]
properties:
  cents:
    type: integer
    minimum: 0
