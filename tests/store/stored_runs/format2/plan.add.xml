<?xml version='1.0' encoding='UTF-8'?>
<additional>
  <!-- No plan beat the existing one: this changes nothing. -->
</additional>
