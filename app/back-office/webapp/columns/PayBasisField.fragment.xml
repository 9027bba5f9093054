<VBox xmlns="sap.m" xmlns:core="sap.ui.core" renderType="Bare">
  <Text visible="{= !${ui>/isEditable} }" text="{= ${texts>/payBases}[${payBasis}] }" />
  <core:InvisibleText id="payBasisLabel" text="{texts>/payBasis}" />
  <Select
    visible="{= !!${ui>/isEditable} }"
    selectedKey="{payBasis}"
    forceSelection="false"
    width="100%"
    ariaLabelledBy="payBasisLabel"
  >
    <core:Item key="salary" text="{texts>/payBases/salary}" />
    <core:Item key="hourly" text="{texts>/payBases/hourly}" />
  </Select>
</VBox>
