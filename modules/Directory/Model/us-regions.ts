/** The regions of the United States in the order of Magento's ids, from 1. Other countries' ids vary by installation. */
const US_REGIONS = `AL AK AS AZ AR AE AA AE AE AE AP CA CO CT DE DC FM FL GA GU HI ID IL IN IA KS KY LA ME MH MD MA MI
  MN MS MO MT NE NV NH NJ NM NY NC ND MP OH OK OR PW PA PR RI SC SD TN TX UT VT VI VA WA WV WI WY`.split(/\s+/);

export const usRegionOf = (id: string | undefined): string | undefined => US_REGIONS[Number(id) - 1];

export const usRegionIds = (region: string | undefined): string[] =>
  US_REGIONS.flatMap((code, index) => (code === region ? String(index + 1) : []));
