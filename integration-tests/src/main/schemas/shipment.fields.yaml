title: Shipment
fields:
  delivery:
    label: Delivery
    type: string
    required: true
    choices:
      - {label: To the door, value: courier}
      - {label: Collected at the depot, value: pickup}
  orderId:
    label: Order
    type: string
    required: true
    default: {"@path": $.properties.order_id}
  readyAt:
    label: Ready at
    type: datetime
  address:
    label: Address
    type: object
    depends_on:
      conditions:
        - {fieldKey: delivery, operator: is, value: courier}
    properties:
      city:
        label: City
        type: string
        required:
          conditions:
            - {fieldKey: delivery, operator: is, value: courier}
      directions:
        label: Directions
        type: text
        maximum: 200
  weights:
    label: Weight of each parcel in kilograms
    type: number
    multiple: true
    maximum: 30
