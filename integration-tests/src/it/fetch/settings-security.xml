<?xml version="1.0" encoding="UTF-8"?>
<!-- The master password is "example-master", and protects only the made-up token in settings.xml. -->
<settingsSecurity>
  <master>{ezfFNjNvu/gHQCHMsCsm8LsgHdcy9gNBkwG0+8MWIIw=}</master>
</settingsSecurity>
