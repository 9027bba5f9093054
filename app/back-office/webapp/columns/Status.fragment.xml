<ObjectStatus
  xmlns="sap.m"
  text="{= ${texts>/monthStatuses}[${status}] }"
  state="{= ${status} === 'approved' ? 'Success' : ${status} === 'submitted' ? 'Information' : 'Warning' }"
/>
