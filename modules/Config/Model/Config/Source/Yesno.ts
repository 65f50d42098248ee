export { default } from 'Magento_Backend/Model/Source/Yesno';
