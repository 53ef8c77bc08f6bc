<?xml version="1.0"?>
<WLANProfile xmlns="http://www.microsoft.com/networking/WLAN/profile/v1">
  <name>eduroam</name>
  <SSIDConfig><SSID><hex>656475726F616D</hex><name>eduroam</name></SSID></SSIDConfig>
  <MSM><security><OneX xmlns="http://www.microsoft.com/networking/OneX/v1"><EAPConfig>
    <EapHostConfig xmlns="http://www.microsoft.com/provisioning/EapHostConfig"><Config><Eap xmlns="http://www.microsoft.com/provisioning/BaseEapConnectionPropertiesV1"><Type>25</Type>
    <p:EapType xmlns:p="http://www.microsoft.com/provisioning/MsPeapConnectionPropertiesV1">
      <p:ServerValidation>
        <p:DisableUserPromptForServerValidation>true</p:DisableUserPromptForServerValidation>
        <p:ServerNames>radius.example.org</p:ServerNames>
        
      </p:ServerValidation>
      <Eap><Type>26</Type><EapType xmlns="http://www.microsoft.com/provisioning/MsChapV2ConnectionPropertiesV1">
        <UseWinLogonCredentials>false</UseWinLogonCredentials>
      </EapType></Eap>
      <p:PeapExtensions xmlns="http://www.microsoft.com/provisioning/MsPeapConnectionPropertiesV2">
        
      </p:PeapExtensions>
    </p:EapType></Eap></Config></EapHostConfig>
  </EAPConfig></OneX></security></MSM>
</WLANProfile>
