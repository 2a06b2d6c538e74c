- state: submitted
  event: send_back
  transition_into: sent_back
  sequence: 2
  downgrade_sequence: 1
  metadata:
    roles: [auditor]
    type: update
    required_parameters: [auditor_comment]

- state: submitted
  event: approve
  transition_into: approved
  sequence: 2
  condition: budget_available?
  metadata:
    roles: [auditor]
    type: update

- state: submitted
  event: reject
  transition_into: rejected
  sequence: 2
  metadata:
    roles: [auditor]
    type: update
    required_parameters: [auditor_comment]
