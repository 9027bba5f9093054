<ObjectStatus
  xmlns="sap.m"
  text="{= ${texts>/statuses}[${status}] }"
  state="{= ${status} === 'approved' ? 'Success' : ${status} === 'failed' ? 'Error' : ${status} === 'submitted' || ${status} === 'queued' ? 'Information' : 'Warning' }"
/>
